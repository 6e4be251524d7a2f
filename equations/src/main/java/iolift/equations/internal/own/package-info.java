/**
 * Blocks that users write in the expression language, as equations/BLOCK.txt in a model's folder.
 */
@NullMarked
package iolift.equations.internal.own;

import org.jspecify.annotations.NullMarked;
