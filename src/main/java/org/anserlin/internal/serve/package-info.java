/**
 * The designer's server. The page holds the design, as the text of a design file, and sends it with each request, so
 * a server that is lost takes no edit with it.
 */
package org.anserlin.internal.serve;
