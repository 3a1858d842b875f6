/** Fabrication drawings. Positions on a page are in millimetres from its lower left corner, with y up. */
package org.anserlin.internal.export.pdf;
