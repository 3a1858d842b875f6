/** Gerber X2 and Excellon files with a job file, zipped for a board house. */
package org.anserlin.internal.export.gerber;
