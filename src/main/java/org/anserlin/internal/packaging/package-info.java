/** Makes a design's files, and puts them in a folder whole or not at all. */
package org.anserlin.internal.packaging;
