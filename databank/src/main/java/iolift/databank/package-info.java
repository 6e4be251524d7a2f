/** Labelled yearly data: the public types that equation modules read. */
@NullMarked
package iolift.databank;

import org.jspecify.annotations.NullMarked;
