/** The interface that equation modules implement. See docs/own-equations.md. */
@NullMarked
package iolift.engine;

import org.jspecify.annotations.NullMarked;
