/** Self-contained pages of charts and tables. */
@NullMarked
package iolift.scenarios.internal.report;

import org.jspecify.annotations.NullMarked;
