# Prefixes that are joined on with a hyphen.
anti.prefix                 prefix       anti
pro.prefix                  prefix       pro
non.prefix                  prefix       non
ex.prefix                   prefix       ex
co.prefix                   prefix       co
pre.prefix                  prefix       pré
post.prefix                 prefix       post
semi.prefix                 prefix       semi
multi.prefix                prefix       multi
inter.prefix                prefix       inter
ultra.prefix                prefix       ultra
self.prefix                 prefix       auto
sub.prefix                  prefix       sous
mid.prefix                  prefix       mi
vice.prefix                 prefix       vice
mini.prefix                 prefix       mini
micro.prefix                prefix       micro
neo.prefix                  prefix       néo
super.prefix                prefix       super
re.prefix                   prefix       re
counter.prefix              prefix       contre
half.prefix                 prefix       demi
like.suffix                 invariable_adjective similaire cost=12/0
like.of_type                preposition  de type (theme:bare|town) cost=12/0
shaped.suffix               adjective    formé cost=12/0
shaped.in_the_form          preposition  en forme de (theme:bare) cost=12/0
no.prefix                   prefix       non cost=12/0
under.prefix                prefix       sous cost=2/0
over.prefix                 prefix       sur cost=2/0
