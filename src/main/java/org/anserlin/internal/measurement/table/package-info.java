/** Reads tables as people save them, in CSV, TSV or a workbook, and finds their columns by spelling and unit. */
package org.anserlin.internal.measurement.table;
