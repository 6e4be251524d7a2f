/** Operations on whole arrays, which formulas are compiled to. */
@NullMarked
package iolift.engine.internal.vector;

import org.jspecify.annotations.NullMarked;
