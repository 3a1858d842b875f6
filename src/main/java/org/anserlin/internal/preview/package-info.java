/** What the live designer shows of a request: a quick preview, the full result, and measurements over it. */
package org.anserlin.internal.preview;
