/** What the blocks share: an equation written once, for both estimation and forecasting. */
@NullMarked
package iolift.equations.internal.core;

import org.jspecify.annotations.NullMarked;
