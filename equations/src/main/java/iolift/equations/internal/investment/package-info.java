/** Investment of every kind, and the capital that it builds. */
@NullMarked
package iolift.equations.internal.investment;

import org.jspecify.annotations.NullMarked;
