// Apollo Server requires this ES module while the kit imports it, which Jest takes for a cycle unless it is loaded first.
import 'lru-cache';
