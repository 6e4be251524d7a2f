/** Tables that users lay out in a file, and tables as workbooks. */
@NullMarked
package iolift.scenarios.internal.table;

import org.jspecify.annotations.NullMarked;
