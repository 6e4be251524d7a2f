/** The year loop and the two input-output identities. Not public API. */
@NullMarked
package iolift.engine.internal;

import org.jspecify.annotations.NullMarked;
