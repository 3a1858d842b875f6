/** STEP (ISO 10303-21, AP214) solids. */
package org.anserlin.internal.export.step;
