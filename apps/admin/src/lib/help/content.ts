import type { Help, Topic } from './topic';

const pageEditor: Record<'en' | 'es', Topic> = {
  en: {
    title: 'Page',
    overview: 'Write as in a word processor, or switch to HTML. Preview shows exactly what Save stores.',
    fields: {
      body: ['Body', 'Scripts, styles, forms and embedded frames are removed when you save.'],
      published: ['Published', 'Buyers cannot open a draft, and menus leave it out.'],
      slug: [
        'Slug',
        'The page is at /pages/ and its slug, which cannot be changed later. The slug home puts it on the front page.',
      ],
      tags: ['Tags', 'The shop lists the published pages of each tag. Type a new name to create one.'],
      metaDescription: ['Meta description', 'A sentence for search engines and for the lists of tags.'],
    },
    tips: ['Changes to a published page show as soon as you save.'],
  },
  es: {
    title: 'Página',
    overview:
      'Escribe como en un procesador de textos, o cambia a HTML. «Preview» muestra exactamente lo que guarda «Save».',
    fields: {
      body: [
        'Cuerpo',
        'Al guardar se eliminan los scripts, los estilos, los formularios y los marcos incrustados.',
      ],
      published: ['Publicada', 'Los compradores no pueden abrir un borrador, y los menús lo omiten.'],
      slug: [
        'Slug',
        'La página está en /pages/ más su slug, que no se puede cambiar después. El slug home la pone en la portada.',
      ],
      tags: [
        'Etiquetas',
        'La tienda lista las páginas publicadas de cada etiqueta. Escribe un nombre nuevo para crear una.',
      ],
      metaDescription: ['Metadescripción', 'Una frase para los buscadores y para las listas de etiquetas.'],
    },
    tips: ['Los cambios de una página publicada se ven en cuanto guardas.'],
  },
};

export const content: Help = {
  '/cms': {
    en: {
      title: 'CMS Pages',
      overview:
        'Pages such as your shipping terms or a guide. Buyers see those that are published in their channel.',
      tips: [
        'A published page with the slug home shows above the products on the front page.',
        'Link to a page under Navigation.',
      ],
    },
    es: {
      title: 'Páginas',
      overview:
        'Páginas como tus condiciones de envío o una guía. Los compradores ven las publicadas en su canal.',
      tips: [
        'Una página publicada con el slug home aparece sobre los productos de la portada.',
        'Enlaza una página desde «Navigation».',
      ],
    },
  },
  '/cms/new': pageEditor,
  '/cms/pages/[slug]': pageEditor,
  '/cms/media': {
    en: {
      title: 'Media',
      overview:
        'JPEG, PNG, GIF and WebP pictures of up to 10 MB. They are public from the moment you upload them.',
      fields: {
        alt: [
          'Alt text',
          'What it shows, for those who cannot see it. It is offered when you insert it in a page.',
        ],
      },
      tips: [
        'A picture is served as it was uploaded, so scale a large photo down first.',
        'One that a page, a product or a menu uses cannot be deleted.',
      ],
    },
    es: {
      title: 'Medios',
      overview: 'Imágenes JPEG, PNG, GIF y WebP de hasta 10 MB. Son públicas desde que las subes.',
      fields: {
        alt: [
          'Texto alternativo',
          'Lo que muestra, para quien no puede verla. Se propone al insertarla en una página.',
        ],
      },
      tips: [
        'Una imagen se sirve tal como se subió, así que reduce antes las fotos grandes.',
        'No se puede eliminar la que usa una página, un producto o un menú.',
      ],
    },
  },
  '/cms/navigation': {
    en: {
      title: 'Navigation',
      overview:
        'The menus in the header and footer of the shop. An item can have one level of items under it.',
      fields: {
        kind: ['Links to', 'A heading links to nothing. It labels the items under it.'],
        label: ['Label', 'Without one, buyers see the name of what it links to.'],
      },
      tips: [
        'A buyer does not get an item that leads to a draft, a hidden product or an empty list, nor the items under it.',
      ],
    },
    es: {
      title: 'Navegación',
      overview:
        'Los menús de la cabecera y el pie de la tienda. Un elemento puede tener un nivel de elementos debajo.',
      fields: {
        kind: ['Enlaza a', 'Un encabezado no enlaza a nada. Da título a los elementos que tiene debajo.'],
        label: ['Texto', 'Si no hay, los compradores ven el nombre de lo que enlaza.'],
      },
      tips: [
        'Un comprador no ve un elemento que lleva a un borrador, a un producto oculto o a una lista vacía, ni los que tiene debajo.',
      ],
    },
  },
  '/cms/tags': {
    en: {
      title: 'Tags',
      overview:
        'The shop lists the published pages of a tag at /tags/ and its slug. On pictures, tags only help you find them.',
      tips: ['Renaming a tag keeps its slug, so links to it go on working.'],
    },
    es: {
      title: 'Etiquetas',
      overview:
        'La tienda lista las páginas publicadas de una etiqueta en /tags/ más su slug. En las imágenes solo sirven para encontrarlas.',
      tips: ['Al renombrar una etiqueta se conserva su slug, y sus enlaces siguen funcionando.'],
    },
  },
  '/quick-links': {
    en: {
      title: 'QuickLinks',
      overview:
        'A short URL to a list of products or a filled cart. Each buyer sees their own prices, and only what they may see.',
      fields: {
        name: ['Name', 'Buyers see it as the heading.'],
        code: [
          'Code',
          'The end of the URL. It cannot be changed later. Keep the random one where others should not guess it.',
        ],
        coupon: ['Coupon', 'It is added to the cart with the items. Anyone who has the link can read it.'],
      },
      tips: [
        'Opening a link changes no cart. The buyer adds the items with a button, and pressing it twice adds them once.',
      ],
    },
    es: {
      title: 'QuickLinks',
      overview:
        'Una URL corta a una lista de productos o a un carrito lleno. Cada comprador ve sus precios, y solo lo que puede ver.',
      fields: {
        name: ['Nombre', 'Los compradores lo ven como título.'],
        code: [
          'Código',
          'El final de la URL. No se puede cambiar después. Conserva el aleatorio si nadie debe adivinarlo.',
        ],
        coupon: [
          'Cupón',
          'Se añade al carrito con los artículos. Cualquiera que tenga el enlace puede leerlo.',
        ],
      },
      tips: [
        'Abrir un enlace no cambia ningún carrito. El comprador añade los artículos con un botón, y pulsarlo dos veces los añade una sola.',
      ],
    },
  },
};
