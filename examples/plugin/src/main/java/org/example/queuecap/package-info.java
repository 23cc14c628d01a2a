/** A plug-in for Weft. */
package org.example.queuecap;
