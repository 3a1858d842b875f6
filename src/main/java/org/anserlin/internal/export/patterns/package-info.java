/** The simulated patterns, and the figures across frequency, as CSV. */
package org.anserlin.internal.export.patterns;
