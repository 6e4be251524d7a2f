/** Splits deviations of output, prices and GDP into their causes, by the accounting identities. */
@NullMarked
package iolift.equations.internal.explain;

import org.jspecify.annotations.NullMarked;
