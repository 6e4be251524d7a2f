/** How much households spend, and on what. */
@NullMarked
package iolift.equations.internal.consumption;

import org.jspecify.annotations.NullMarked;
