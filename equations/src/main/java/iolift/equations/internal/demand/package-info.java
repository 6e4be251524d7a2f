/** From spending to final demand by product, and from products to industries. */
@NullMarked
package iolift.equations.internal.demand;

import org.jspecify.annotations.NullMarked;
