/** Charts as data, which the report and the drawings both draw. No file format. */
package org.anserlin.internal.plot;
