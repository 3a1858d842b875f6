/** The simulated S-parameters as Touchstone 1.1 files, and the patterns as CSV. */
package org.anserlin.internal.export.touchstone;
