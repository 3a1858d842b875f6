/** The bill of materials: what to make and buy for a design, apart from any file format. */
@NullMarked
package org.anserlin.internal.bom;

import org.jspecify.annotations.NullMarked;
