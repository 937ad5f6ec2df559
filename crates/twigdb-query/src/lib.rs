//! XPath planning and holistic twig joins; internal to twigdb.
