/** Phasing and routing of the lines that join the elements. */
package org.anserlin.internal.feed;
