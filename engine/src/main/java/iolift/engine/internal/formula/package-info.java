/** What a block that is written as formulas hands to the engine. */
@NullMarked
package iolift.engine.internal.formula;

import org.jspecify.annotations.NullMarked;
