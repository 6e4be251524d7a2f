/** Exports, imports, import prices and the exchange rate. */
@NullMarked
package iolift.equations.internal.trade;

import org.jspecify.annotations.NullMarked;
