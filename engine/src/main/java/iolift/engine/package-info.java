/** The interface that equation modules implement. See docs/modules.md. */
@NullMarked
package iolift.engine;

import org.jspecify.annotations.NullMarked;
