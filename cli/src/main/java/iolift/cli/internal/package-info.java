/** The commands. Only this package prints. */
@NullMarked
package iolift.cli.internal;

import org.jspecify.annotations.NullMarked;
