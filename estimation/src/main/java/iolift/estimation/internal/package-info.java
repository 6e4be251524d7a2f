/** Regression on plain arrays. It knows nothing of models. Not public API. */
@NullMarked
package iolift.estimation.internal;

import org.jspecify.annotations.NullMarked;
