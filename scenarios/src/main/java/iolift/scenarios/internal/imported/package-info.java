/** The model that is made from one input-output table, and its few equations. */
@NullMarked
package iolift.scenarios.internal.imported;

import org.jspecify.annotations.NullMarked;
