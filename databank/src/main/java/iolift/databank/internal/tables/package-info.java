/**
 * Reads input-output tables as statistical offices publish them. Labels and words suggest what each
 * row and column is, and the table's own sums confirm it.
 */
@NullMarked
package iolift.databank.internal.tables;

import org.jspecify.annotations.NullMarked;
