# Prefixes that are joined on with a hyphen.
anti.prefix                 property
pro.prefix                  property
non.prefix                  property
ex.prefix                   property
co.prefix                   property
pre.prefix                  property
post.prefix                 property
semi.prefix                 property
multi.prefix                property
inter.prefix                property
ultra.prefix                property
self.prefix                 property
sub.prefix                  property
mid.prefix                  property
vice.prefix                 property
mini.prefix                 property
micro.prefix                property
neo.prefix                  property
super.prefix                property
re.prefix                   property
counter.prefix              property
half.prefix                 property
like.suffix                 property
like.of_type                relation (theme)
shaped.suffix               property
shaped.in_the_form          relation (theme)
no.prefix                   property
under.prefix                property
over.prefix                 property
