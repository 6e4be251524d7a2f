/** Estimates a model's equations from its databank and specification files. */
@NullMarked
package iolift.equations.internal.estimate;

import org.jspecify.annotations.NullMarked;
