/** KiCad projects and footprint libraries, in KiCad 6's file format, which later versions also read. */
package org.anserlin.internal.export.kicad;
