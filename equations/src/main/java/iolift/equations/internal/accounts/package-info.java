/** The national accounts, and interest rates. */
@NullMarked
package iolift.equations.internal.accounts;

import org.jspecify.annotations.NullMarked;
