/** Productivity, hours, jobs and unemployment. */
@NullMarked
package iolift.equations.internal.labor;

import org.jspecify.annotations.NullMarked;
