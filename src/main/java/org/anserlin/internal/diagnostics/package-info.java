/** What any step may tell the user: problems with the input, and progress. */
package org.anserlin.internal.diagnostics;
