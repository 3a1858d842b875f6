/** Tapers and the power budget of a chain. Knows nothing of geometry. */
package org.anserlin.internal.synthesis;
