/**
 * The library's whole public interface: start at {@link org.anserlin.Design}. Everything under
 * {@code org.anserlin.internal} may change in any release.
 */
@NullMarked
package org.anserlin;

import org.jspecify.annotations.NullMarked;
