/** The simulated S-parameters as Touchstone 1.1 files. */
package org.anserlin.internal.export.touchstone;
