/** The bill of materials: what to make and buy for a design, apart from any file format. */
package org.anserlin.internal.bom;
