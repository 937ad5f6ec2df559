<!DOCTYPE library [<!ATTLIST book key ID #IMPLIED>]>
<?shelf order="title"?>
<library xmlns="urn:library" xmlns:dc="http://purl.org/dc/elements/1.1/"><book key="b0"/><book key="b1" year="1851" dc:rights="free"><dc:title xml:lang="en">Whale &amp; sea</dc:title></book><book key="b2" year="1960"><dc:title>Between</dc:title></book><book key="b3" year="1922"><dc:title>A title of more than twenty-four bytes, so hashed</dc:title><!-- worn --><note>Mixed <em>cóntent</em>, 書</note></book></library>
