/** Arguments, progress and exit status. */
package org.anserlin.internal.cli;
