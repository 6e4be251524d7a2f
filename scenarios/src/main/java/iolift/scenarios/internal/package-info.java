/** Stores runs, compares them and checks them. Not public API. */
@NullMarked
package iolift.scenarios.internal;

import org.jspecify.annotations.NullMarked;
