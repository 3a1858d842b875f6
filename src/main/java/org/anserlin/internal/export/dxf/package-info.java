/** Cutting files and the assembly plan as DXF, in millimetres. */
package org.anserlin.internal.export.dxf;
