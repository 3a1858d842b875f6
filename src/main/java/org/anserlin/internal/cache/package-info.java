/** Results kept between runs, so that no work is done twice. */
package org.anserlin.internal.cache;
