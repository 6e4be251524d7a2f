/**
 * The fix language: parsing a file, checking it against a model, and applying it. Not public API;
 * the language is.
 */
@NullMarked
package iolift.fixes.internal;

import org.jspecify.annotations.NullMarked;
