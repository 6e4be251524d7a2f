/**
 * The expression language. An expression can read the model's variables and nothing else: it has no
 * loops, no definitions and no access to files or Java.
 */
@NullMarked
package iolift.fixes.internal.expression;

import org.jspecify.annotations.NullMarked;
