import { CODE } from './phrases';
import type { Help } from './topic';

export const customers: Help = {
  '/customers/accounts': {
    en: {
      title: 'Accounts',
      overview: 'An account is a business that buys, with its own users, locations and terms.',
      fields: {
        code: CODE.en,
        group: ['Group', 'Decides which price lists, promotions and compliance rules apply.'],
      },
      tips: [
        'Owed also counts orders on terms that have no invoice yet.',
        'An account is inactive while it has no active user.',
        'Risk is high with an order marked as fraud or a chargeback, and medium with a held order or an overdue invoice.',
      ],
    },
    es: {
      title: 'Cuentas',
      overview: 'Una cuenta es una empresa que compra, con sus propios usuarios, ubicaciones y condiciones.',
      fields: {
        code: CODE.es,
        group: ['Grupo', 'Decide qué listas de precios, promociones y reglas de cumplimiento se aplican.'],
      },
      tips: [
        'La deuda incluye los pedidos a crédito que aún no tienen factura.',
        'Una cuenta está inactiva mientras no tenga ningún usuario activo.',
        'El riesgo es alto con un pedido marcado como fraude o contracargo, y medio con un pedido retenido o una factura vencida.',
      ],
    },
  },
  '/customers/accounts/[code]': {
    en: {
      title: 'Account',
      overview:
        'Who buys for this business, where the goods go, and on which terms. Its users share its store credit and its saved cards.',
      fields: {
        'terms.netDays': ['Days to pay', 'From the invoice to its due date, from 1 to 365.'],
        'terms.creditLimit': [
          'Credit limit',
          'The most that the account may owe. Leave it empty for no limit.',
        ],
        'terms.currency': ['Currency', 'Terms are offered only in it. It is fixed while money is owed.'],
        salesRep: ['Sales rep', 'Earns on the orders that are paid from now on.'],
        taxExempt: ['Exempt from tax', 'No tax is charged on anything that the account buys.'],
        approvalTimeoutHours: ['Cancel after', 'An order that nobody has approved by then is cancelled.'],
        'users.0.role': [
          'Role',
          'Owners and admins see and approve all orders. An employee keeps to their location.',
        ],
        'users.0.spendingLimit': [
          'Spending limit',
          'A larger order waits for approval. A limit by currency allows nothing in a currency that it leaves out.',
        ],
      },
      tips: [
        'A credit hold stops new orders on terms. The account can still pay by card.',
        'Record a payment for an invoice on its order.',
      ],
    },
    es: {
      title: 'Cuenta',
      overview:
        'Quién compra para esta empresa, adónde va la mercancía y en qué condiciones. Sus usuarios comparten su saldo a favor y sus tarjetas guardadas.',
      fields: {
        'terms.netDays': ['Días para pagar', 'Desde la factura hasta su vencimiento, de 1 a 365.'],
        'terms.creditLimit': [
          'Límite de crédito',
          'Lo máximo que puede deber la cuenta. Déjalo vacío si no hay límite.',
        ],
        'terms.currency': [
          'Moneda',
          'El crédito solo se ofrece en esta moneda. No se puede cambiar mientras haya deuda.',
        ],
        salesRep: ['Representante', 'Gana comisión por los pedidos que se paguen a partir de ahora.'],
        taxExempt: ['Exenta de impuestos', 'No se cobra ningún impuesto sobre lo que compra la cuenta.'],
        approvalTimeoutHours: [
          'Cancelar tras',
          'Se cancela el pedido que nadie haya aprobado para entonces.',
        ],
        'users.0.role': [
          'Rol',
          'Los propietarios y administradores ven y aprueban todos los pedidos. Un empleado se limita a su ubicación.',
        ],
        'users.0.spendingLimit': [
          'Límite de gasto',
          'Un pedido mayor espera aprobación. Un límite por moneda no permite nada en las monedas que omite.',
        ],
      },
      tips: [
        'El bloqueo de crédito impide nuevos pedidos a crédito. La cuenta aún puede pagar con tarjeta.',
        'El pago de una factura se registra en su pedido.',
      ],
    },
  },
  '/customers/people': {
    en: {
      title: 'People',
      overview:
        'Every customer who can sign in. A user of an account buys for it, and uses its credit and cards.',
      fields: {
        group: ['Group', 'Counts only where they have no account that has a group.'],
        phone: ['Mobile phone', 'With its country code. Text messages go there.'],
      },
      tips: ['Email addresses are not verified at sign-up.'],
    },
    es: {
      title: 'Personas',
      overview:
        'Todos los clientes que pueden iniciar sesión. El usuario de una cuenta compra para ella y usa su saldo y sus tarjetas.',
      fields: {
        group: ['Grupo', 'Solo cuenta si no pertenecen a una cuenta que tenga grupo.'],
        phone: ['Teléfono móvil', 'Con el código de país. Ahí se envían los mensajes de texto.'],
      },
      tips: ['Las direcciones de correo no se verifican al registrarse.'],
    },
  },
  '/customers/groups': {
    en: {
      title: 'Groups',
      overview:
        'Price lists, promotions and compliance rules can apply to a group. A buyer has the group of their account, or else their own.',
      fields: {
        code: CODE.en,
      },
    },
    es: {
      title: 'Grupos',
      overview:
        'Las listas de precios, las promociones y las reglas de cumplimiento pueden aplicarse a un grupo. Un comprador tiene el grupo de su cuenta o, si no, el suyo.',
      fields: {
        code: CODE.es,
      },
    },
  },
  '/customers/sales-reps': {
    en: {
      title: 'Sales reps',
      overview:
        'A rep earns when an order of their accounts is paid, and gives that back when it is refunded.',
      fields: {
        code: CODE.en,
      },
      tips: [
        'A refund never changes a past statement. It is booked on its own day.',
        'Pawl does not record payouts.',
      ],
    },
    es: {
      title: 'Representantes',
      overview:
        'Un representante gana comisión cuando se paga un pedido de sus cuentas, y la devuelve cuando se reembolsa.',
      fields: {
        code: CODE.es,
      },
      tips: [
        'Un reembolso nunca cambia un extracto pasado. Se anota en su propio día.',
        'Pawl no registra los pagos de comisiones.',
      ],
    },
  },
  '/customers/commission-rates': {
    en: {
      title: 'Commission rates',
      overview:
        'Each line takes the first rate that exists: the rep’s for its category, everyone’s for its category, the rep’s general one, then everyone’s.',
      fields: {
        percent: ['Rate', 'Of the line after discounts and without tax. Shipping and fees earn nothing.'],
      },
    },
    es: {
      title: 'Tasas de comisión',
      overview:
        'Cada línea toma la primera tasa que exista: la del representante para su categoría, la de todos para su categoría, la general del representante y luego la de todos.',
      fields: {
        percent: [
          'Tasa',
          'Sobre la línea con descuentos y sin impuestos. El envío y los cargos no generan comisión.',
        ],
      },
    },
  },
  '/customers/my-statement': {
    en: {
      title: 'My statement',
      overview:
        'What you earned in a period, and what refunds took back. Opening is the sum of everything before it.',
      tips: ['Open an entry to see the rate of each line.'],
    },
    es: {
      title: 'Mi extracto',
      overview:
        'Lo que ganaste en un periodo y lo que descontaron los reembolsos. El saldo inicial es la suma de todo lo anterior.',
      tips: ['Abre un asiento para ver la tasa de cada línea.'],
    },
  },
  '/fraud': {
    en: {
      title: 'Fraud',
      overview:
        'Orders that a scorer or the gateway has screened, and those that staff have marked. A held order does not ship until you release it.',
      tips: [
        'A mark is reported to the scorer. It moves no money and lifts no hold.',
        'Each vendor has its own scale for scores.',
        'A checkout that was blocked has no order, so it is not listed.',
      ],
    },
    es: {
      title: 'Fraude',
      overview:
        'Pedidos que ha evaluado un servicio antifraude o la pasarela, y los que ha marcado el personal. Un pedido retenido no se envía hasta que lo liberes.',
      tips: [
        'La marca se comunica al servicio antifraude. No mueve dinero ni levanta la retención.',
        'Cada proveedor tiene su propia escala de puntuación.',
        'Una compra bloqueada no genera pedido, así que no aparece.',
      ],
    },
  },
  '/claims': {
    en: {
      title: 'Claims',
      overview:
        'A claim replaces protected goods that were lost or damaged. Approving it issues store credit, which pays for a replacement order.',
      tips: ['The first decision stands.', 'Where the goods are out of stock, the buyer keeps the credit.'],
    },
    es: {
      title: 'Reclamaciones',
      overview:
        'Una reclamación repone mercancía protegida que se perdió o se dañó. Al aprobarla se emite un saldo a favor, que paga un pedido de reposición.',
      tips: ['La primera decisión es definitiva.', 'Si no hay existencias, el comprador conserva el saldo.'],
    },
  },
  '/returns': {
    en: {
      title: 'Returns',
      overview:
        'Approve a return, wait for the goods, and receive them. Receiving refunds what was paid for the units that arrived.',
      fields: {
        restock: ['Put them back on sale', 'Turn it off for goods that cannot be sold again.'],
        toStoreCredit: ['Refund as store credit', 'Otherwise the money goes back the way that it came.'],
      },
      tips: ['An approved return expires after 30 days.'],
    },
    es: {
      title: 'Devoluciones',
      overview:
        'Aprueba la devolución, espera la mercancía y recíbela. Al recibirla se reembolsa lo pagado por las unidades que llegaron.',
      fields: {
        restock: ['Volver a ponerlas en venta', 'Desactívalo si la mercancía no se puede volver a vender.'],
        toStoreCredit: ['Reembolsar como saldo', 'Si no, el dinero vuelve por el mismo medio de pago.'],
      },
      tips: ['Una devolución aprobada caduca a los 30 días.'],
    },
  },
  '/store-credit': {
    en: {
      title: 'Store credit',
      overview:
        'Money that buyers can spend in the store, in this channel’s currency. An account’s users share one balance.',
      fields: {
        amount: ['Amount', 'A balance never goes below zero.'],
      },
      tips: [
        'An entry cannot be changed. Mend a mistake with another one.',
        'A person’s own credit is set aside while they belong to an account, until they move it there in the storefront.',
      ],
    },
    es: {
      title: 'Saldo a favor',
      overview:
        'Dinero que los compradores pueden gastar en la tienda, en la moneda de este canal. Los usuarios de una cuenta comparten un solo saldo.',
      fields: {
        amount: ['Importe', 'El saldo nunca baja de cero.'],
      },
      tips: [
        'Un asiento no se puede cambiar. Corrige un error con otro asiento.',
        'El saldo propio de una persona queda en reserva mientras pertenece a una cuenta, hasta que lo traspase a ella desde la tienda.',
      ],
    },
  },
};
