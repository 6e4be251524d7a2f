/** Files, messages and arithmetic shared by the other modules. Not public API. */
@NullMarked
package iolift.databank.internal;

import org.jspecify.annotations.NullMarked;
